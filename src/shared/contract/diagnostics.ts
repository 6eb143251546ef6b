import { z } from 'zod'
import { request } from './define'

export const diagnosticsRequests = {
  /** Plain English text for a bug report, with no token, PIN, login or command line in it. */
  'diagnostics.report': request<string>()(z.object({})),
}
