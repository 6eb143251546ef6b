/** Every clip has this form, so that one can follow another at any whole second. */
export const WIDTH = 768
export const HEIGHT = 432
export const FRAMES_PER_SECOND = 25

export type VideoCodec = 'h264' | 'mpeg2'

/** Coded frames that loop. In a picture, each second begins with a key frame, and no frame is out of order. */
export type Clip = Uint8Array[]

/** MPEG-1 Layer II at 48 kHz and 96 kbit/s. */
export const SOUND_FRAME = { milliseconds: 24, bytes: 288 }

/** A header and no bits for any sub-band (ISO/IEC 11172-3 §2.4.1). */
export const SILENCE: Clip = [Buffer.concat([Uint8Array.of(0xff, 0xfd, 0x64, 0x04)], SOUND_FRAME.bytes)]
