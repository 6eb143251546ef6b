export const simulatorMessages = {
  'simulator.hdhomerun':
    'An HDHomeRun has the same multiplexes, such as {address}. To discover both: --target {targets}',
  'simulator.noLock': 'No lock: the demo broadcasts on 506, 554 and 618 MHz only.',
}
