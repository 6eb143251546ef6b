// For ESLint, whose TypeScript cannot read .vue files. vue-tsc finds the real types.
declare module '*.vue' {
  import type { Component } from 'vue'
  const component: Component
  export default component
}
