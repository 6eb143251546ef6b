import type { MediaPiece } from '@shared/player'
import type { Span } from '@shared/time'
import { decodeBase64 } from './base64'

type Run = Extract<MediaPiece, { kind: 'run' }>

/** Seconds kept behind the position, so that a short rewind needs no new conversion. */
const KEPT_BEHIND = 25

function typeOf({ hasPicture, hasSound }: Run): string {
  const codecs = [...(hasPicture ? ['avc1.640029'] : []), ...(hasSound ? ['mp4a.40.2'] : [])]
  return `${hasPicture ? 'video' : 'audio'}/mp4; codecs="${codecs.join()}"`
}

export function canPlayMedia(): boolean {
  const run: Run = { kind: 'run', hasPicture: true, hasSound: true, copied: false, offset: 0 }
  return 'MediaSource' in window && MediaSource.isTypeSupported(typeOf(run))
}

function nextEvent(target: EventTarget, type: string): Promise<unknown> {
  return new Promise((resolve) => target.addEventListener(type, resolve, { once: true }))
}

/** A video element's Media Source. Its methods must not overlap. */
export class MediaFeed {
  private open: { source: MediaSource; buffer: SourceBuffer; type: string } | null = null

  constructor(private readonly video: HTMLVideoElement) {}

  /** What is buffered, as positions. */
  ranges(): Span[] {
    const { buffered } = this.video
    const length = this.open ? buffered.length : 0
    return Array.from({ length }, (_, index) => ({ from: buffered.start(index), to: buffered.end(index) }))
  }

  /** A Media Source keeps the tracks that it began with, so a run with others needs a new one. */
  continuesWith(run: Run): boolean {
    return this.open?.type === typeOf(run) && !this.video.error
  }

  async beginRun(run: Run): Promise<void> {
    const type = typeOf(run)
    if (!this.continuesWith(run)) {
      this.open = null
      const source = new MediaSource()
      const url = (this.video.src = URL.createObjectURL(source))
      await nextEvent(source, 'sourceopen')
      URL.revokeObjectURL(url)
      this.open = { source, buffer: source.addSourceBuffer(type), type }
    }
    // This also drops a fragment that the last run left unfinished.
    this.open!.buffer.changeType(type)
    this.open!.buffer.timestampOffset = run.offset
  }

  append(base64: string): Promise<void> {
    return this.update((buffer) => buffer.appendBuffer(decodeBase64(base64)))
  }

  async dropBefore(position: number): Promise<void> {
    const from = this.ranges()[0]?.from ?? Infinity
    if (from < position - 1.5 * KEPT_BEHIND) await this.update((buffer) => buffer.remove(0, position - KEPT_BEHIND))
  }

  /** The last picture stays on the screen. */
  async clear(): Promise<void> {
    if (!this.open || this.video.error || Number.isNaN(this.open.source.duration)) return
    this.open.buffer.changeType(this.open.type)
    await this.update((buffer) => buffer.remove(0, Infinity))
  }

  /** Lets the element play to the very end of what it has. */
  end(): void {
    if (this.open?.source.readyState === 'open' && this.ranges().length > 0) this.open.source.endOfStream()
  }

  close(): void {
    this.open = null
    this.video.removeAttribute('src')
    this.video.load()
  }

  private async update(change: (buffer: SourceBuffer) => void): Promise<void> {
    if (!this.open || this.video.error) return
    const { buffer } = this.open
    change(buffer)
    await nextEvent(buffer, 'updateend')
  }
}
