import { readdirSync, readFileSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { eventually } from '../support/app'

export function videoOf(page: Page) {
  return page.locator('video').evaluate((video: HTMLVideoElement) => ({
    position: video.currentTime,
    paused: video.paused,
    frames: video.getVideoPlaybackQuality().totalVideoFrames,
    soundBytes: (video as never as { webkitAudioDecodedByteCount: number }).webkitAudioDecodedByteCount,
    width: video.videoWidth,
    height: video.videoHeight,
  }))
}

/** Waits until a second's worth of pictures has been decoded, with sound, and time has run on. */
export async function seesFramesAdvance(page: Page) {
  await eventually(async () => {
    const { frames, soundBytes } = await videoOf(page)
    const played = await page
      .locator('video')
      .evaluate(({ played }: HTMLVideoElement) => played.end(0) - played.start(0))
    expect(frames).toBeGreaterThan(25)
    expect(soundBytes).toBeGreaterThan(0)
    expect(played).toBeGreaterThan(0.5)
  })
}

function readProc(path: string) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8')
  } catch {
    return ''
  }
}

/** Linux only. One that has ended has no command line, even before it is reaped. */
export const isConverter = (pid: string) => readProc(`${pid}/cmdline`).includes('frag_discont')

/** The ids of the player's ffmpeg processes that this process has started. */
export function converters(parent: number) {
  const tasks = readdirSync(`/proc/${parent}/task`)
  return tasks.flatMap((task) => readProc(`${parent}/task/${task}/children`).split(' ')).filter(isConverter)
}
