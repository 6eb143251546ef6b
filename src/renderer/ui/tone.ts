export type Tone = 'neutral' | 'accent' | 'good' | 'warning' | 'danger'
