import { reactive } from 'vue'
import { errorText } from '../engine/error-text'

export interface Task {
  busy: boolean
  error: string | null
  run(work: () => Promise<unknown>): Promise<void>
}

/** For work whose failure is shown in place, beside the control that started it. */
export function useTask(): Task {
  const task: Task = reactive({
    busy: false,
    error: null,
    async run(work: () => Promise<unknown>) {
      task.busy = true
      task.error = null
      try {
        await work()
      } catch (error) {
        task.error = errorText(error)
      } finally {
        task.busy = false
      }
    },
  })
  return task
}
