import type { TableSyntax } from '../tables/registry'

export type AtscTable = never

export const ATSC_TABLES: TableSyntax[] = []
