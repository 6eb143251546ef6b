import { median, percentile, report } from './measure'
import type { Launched } from './window-driver'

interface TraceEvent {
  name: string
  ph: string
  tid: number
  /** Microseconds. */
  ts: number
  dur?: number
}

/** The ways into script, Vue's microtasks included. Each takes in the layout and garbage collection that it causes. */
const SCRIPT_EVENTS = [
  'FunctionCall',
  'EvaluateScript',
  'RunMicrotasks',
  'EventDispatch',
  'TimerFire',
  'FireAnimationFrame',
]
const FRAME_MARK = 'bench-frame'

/** Milliseconds of script between one frame's mark and the next. */
function scriptPerFrame(trace: TraceEvent[]): number[] {
  const { tid } = trace.find(({ name }) => name === FRAME_MARK)!
  const frames: number[] = []
  let countedTo = 0
  for (const { name, ph, ts, dur = 0 } of trace.filter((one) => one.tid === tid).sort((a, b) => a.ts - b.ts)) {
    if (name === FRAME_MARK) frames.push(0)
    if (ph !== 'X' || !SCRIPT_EVENTS.includes(name) || frames.length === 0 || ts + dur <= countedTo) continue
    frames[frames.length - 1]! += (ts + dur - Math.max(ts, countedTo)) / 1000
    countedTo = ts + dur
  }
  return frames
}

/** From Chromium's trace, while the grid moves down and then along. */
export async function measureScrolling({ page }: Launched): Promise<void> {
  const session = await page.context().newCDPSession(page)
  const trace: TraceEvent[] = []
  session.on('Tracing.dataCollected', ({ value }) => trace.push(...(value as unknown as TraceEvent[])))
  await session.send('Tracing.start', { categories: '-*,devtools.timeline,v8.execute,blink.user_timing' })
  const elements = await page.getByRole('grid').evaluate(async (grid, mark) => {
    const counts: number[] = []
    for (let frame = 0; frame < 300; frame++) {
      performance.mark(mark)
      grid.scrollBy(frame < 150 ? { top: 28 } : { left: 40 })
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      counts.push(document.getElementsByTagName('*').length)
    }
    return counts
  }, FRAME_MARK)
  await Promise.all([
    new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)),
    session.send('Tracing.end'),
  ])
  if (!trace.some(({ name }) => name === 'RunMicrotasks')) throw new Error('The trace leaves out microtasks.')
  const frames = scriptPerFrame(trace)
  report('scrolling: script per frame, median', median(frames), 'ms')
  report('scrolling: script per frame, 95th percentile', percentile(frames, 0.95), 'ms', { atMost: 16 })
  report('scrolling: most elements in the page', Math.max(...elements), '')
}
