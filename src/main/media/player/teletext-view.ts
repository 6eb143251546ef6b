import type { TeletextView } from '@shared/teletext'
import type { TeletextPage } from '../../si/vbi/teletext'
import { layOutPage } from '../../si/vbi/teletext-cells'

/** `pages` are in the order of their arrival. With no subpage named, the one that came last is shown. */
export function viewTeletext(pages: TeletextPage[], number: number, subpage: number | null): TeletextView {
  const versions = pages.filter((page) => page.number === number)
  const shown = versions.find((page) => page.subpage === subpage) ?? versions.at(-1)
  const numbers = [...new Set(pages.map((page) => page.number))].sort((a, b) => a - b)
  return {
    page: shown ? { subpage: shown.subpage, rows: layOutPage(shown), links: shown.links } : null,
    subpages: versions.map((page) => page.subpage).sort((a, b) => a - b),
    previous: numbers.findLast((other) => other < number) ?? numbers.at(-1) ?? null,
    next: numbers.find((other) => other > number) ?? numbers[0] ?? null,
  }
}
