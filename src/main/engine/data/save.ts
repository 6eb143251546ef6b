import { isWholeFile, type Flow } from '@shared/data'
import { UserError } from '@shared/messages'
import type { ReceivedCarousel } from '../../datacast/carousel/carousels'
import type { TreeEntry } from '../../datacast/carousel/tree'
import { FlowNamer } from '../../datacast/mpe/flows'
import { pcapHeader, readPcap, type PcapRecord } from '../../datacast/mpe/pcap'
import { UdpPayload } from '../../datacast/mpe/udp-payload'
import { pidName, SpoolFile } from '../../datacast/spool'
import { NewFiles } from './new-files'
import type { SpoolFolder } from './spool-folder'

export interface Saved {
  /** The file, or the folder that was made. */
  path: string
  files: number
}

export function entryOf(carousel: ReceivedCarousel | undefined, entryId: string): TreeEntry {
  const entry = carousel?.entries.find(({ id }) => id === entryId)
  if (!entry) throw new UserError('data.withdrawn')
  return entry
}

export function contentOf(entry: TreeEntry): Uint8Array[] {
  if (!entry.content) throw new UserError('data.notWhole', { name: entry.path.join('/') })
  return entry.content
}

/** The whole files of a carousel, or of one of its folders, in a new folder; or a single file. */
export async function saveCarousel(carousel: ReceivedCarousel, folder: string, entryId?: string): Promise<Saved> {
  const newFiles = new NewFiles()
  const top = entryId === undefined ? null : entryOf(carousel, entryId)
  if (top && top.kind !== 'folder')
    return { path: await newFiles.file(folder, top.path.at(-1)!, contentOf(top)), files: 1 }

  const entries = carousel.entries.filter(({ id }) => !top || id.startsWith(`${top.id}/`))
  const files = entries.filter(isWholeFile).length
  if (files === 0) throw new UserError('data.nothingToSave')
  const path = await newFiles.folder(folder, top?.path.at(-1) ?? carousel.id)
  const folders = new Map([[top?.id ?? null, path]])
  for (const { id, parent, kind, state, content, path: names } of entries) {
    const within = folders.get(parent)
    if (within === undefined) continue
    if (content) await newFiles.file(within, names.at(-1)!, content)
    else if (kind === 'folder' && state !== 'refused' && state !== 'elsewhere')
      folders.set(id, await newFiles.folder(within, names.at(-1)!))
  }
  return { path, files }
}

export async function saveSpooled(spool: SpoolFolder, files: [string, ...string[]], folder: string): Promise<Saved> {
  const paths: string[] = []
  for (const file of files) {
    if (file === files[0] || spool.files.has(file))
      paths.push(await new NewFiles().file(folder, file, spool.read(file)))
  }
  return { path: paths[0]!, files: paths.length }
}

/** One flow as a pcap file of its own, or its UDP payloads one after another. */
export async function saveFlow(
  spool: SpoolFolder,
  pid: number,
  flow: Flow,
  form: 'pcap' | 'payload',
  folder: string,
): Promise<Saved> {
  if (form === 'payload' && flow.protocol !== 'UDP') throw new UserError('data.notUdp', { flow: flow.id })
  const namer = new FlowNamer()
  const udp = new UdpPayload(flow.id)
  const pick = ({ record, ethernet }: PcapRecord): Uint8Array | null =>
    form === 'payload' ? udp.take(ethernet) : namer.name(ethernet).id === flow.id ? record : null
  const source = spool.read(SpoolFile.datagrams(pid))
  async function* content(): AsyncIterable<Uint8Array> {
    if (form === 'pcap') yield pcapHeader()
    for await (const records of readPcap(source)) yield Buffer.concat(records.flatMap((record) => pick(record) ?? []))
  }
  const name = ['ip', pidName(pid), flow.protocol, flow.destination]
    .join('-')
    .toLowerCase()
    .replace(/[^\w.]+/g, '-')
  return { path: await new NewFiles().file(folder, `${name}.${form === 'pcap' ? 'pcap' : 'bin'}`, content()), files: 1 }
}
