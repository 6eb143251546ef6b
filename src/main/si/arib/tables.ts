import type { TableSyntax } from '../tables/registry'

export type AribTable = never

export const ARIB_TABLES: TableSyntax[] = []
