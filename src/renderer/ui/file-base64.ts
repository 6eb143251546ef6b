import { useBase64 } from '@vueuse/core'

/** A file's bytes as a request carries them. `execute` gives a data URL, whatever its options say. */
export async function fileToBase64(file: File): Promise<string> {
  return file.size === 0 ? '' : (await useBase64(file).execute()).replace(/^data:.*?;base64,/, '')
}
