import { CircleDot, CircleSlash, Eye, MoveRight, Repeat, Scissors, TriangleAlert } from '@lucide/vue'
import type { Component } from 'vue'
import type { Tone } from '../ui/tone'
import type { Mark } from './marks'

export const MARK_LOOKS: Record<Mark, { icon: Component; tone: Tone }> = {
  booked: { icon: CircleDot, tone: 'accent' },
  series: { icon: Repeat, tone: 'accent' },
  watching: { icon: Eye, tone: 'accent' },
  recording: { icon: CircleDot, tone: 'danger' },
  conflict: { icon: TriangleAlert, tone: 'danger' },
  moved: { icon: MoveRight, tone: 'warning' },
  shortened: { icon: Scissors, tone: 'warning' },
  skipped: { icon: CircleSlash, tone: 'neutral' },
}
