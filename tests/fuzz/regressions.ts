import { hex } from '../arib/signals'
import { bytes, u16, type Bytes } from '../datacast/air'
import { displaySet, segment, statement } from './seeds'

const repeated = (count: number, part: Bytes) => Buffer.alloc(count * bytes(part).length, bytes(part))
const programme = (details: string) => bytes(`<tv><programme start="20260101200000">${details}</programme></tv>`)
const marks = `a${'\u0301\u0323'.repeat(100)}`
const hdRegion = (fill: number) => segment(0x11, hex('00 08 0780 0438 6c 00'), fill, 0)
const glyph = (side: number) => bytes(hex('01 4121 01 00 00'), side, side, repeated((side * side) / 8, 0x55))
const useGlyph = hex('1b292041 0e 21')

/** Inputs that once broke a parser, by target. */
export const REGRESSIONS = {
  text: {
    accentedTab: bytes(0, 'a', 0xc3, '\tb'),
    // 0xFF, with the letters shifted into the right half.
    latinDelete: bytes(2, hex('1b7e ff')),
    halfSurrogate: bytes(3, 1, 'eng', 1, 0, 0x3f, 4, hex('0041 d800')),
  },
  xmltv: {
    endlessLength: programme('<length units="hours">1e999</length>'),
    lengthBeyondDates: programme('<length units="hours">1e30</length>'),
    endlessSeason: programme(`<episode-num>S${'9'.repeat(400)}E1</episode-num>`),
    marks: programme(`<title>${marks}</title>`),
    credits: programme(`<credits>${'<actor>A</actor>'.repeat(100)}</credits>`),
  },
  lists: {
    marks: bytes(`${marks}:569028615:8VSB:1:2:5`),
  },
  'dvb-subtitles': {
    fills: displaySet(repeated(50, hdRegion(1))),
    // An object of 30,000 pixels, placed on each of 20 rows.
    placings: displaySet(
      segment(
        0x11,
        hex('00 08 0001 0028 6c 00 00 00'),
        [...Array(20).keys()].map((row) => [u16(7), u16(0), u16(row * 2)]),
      ),
      segment(0x13, hex('0007 00'), u16(30_003), u16(0), 0x12, repeated(30_000, 1), 0, 0),
    ),
  },
  'arib-captions': {
    // Characters of no width, 63 at a time, all join one line.
    endlessLine: bytes(0, statement([0x20, [0x9b, '0;0 W', 0x9b, '0 X', repeated(50, hex('98 7f a4'))]])),
    hugeGlyph: bytes(0, statement([0x30, glyph(248)], [0x20, useGlyph])),
    // 100 characters in changing colours, then 500 waits.
    waits: bytes(0, statement([0x20, [repeated(50, hex('81 a4 82 a4')), repeated(500, hex('9d 20 41'))]])),
  },
}
