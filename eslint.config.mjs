import js from '@eslint/js'
import prettier from 'eslint-config-prettier'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import { defineConfig } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** A folder of src/main may import those before it. docs/architecture.md gives the reasons for the order. */
const layers = [
  'mpeg',
  'si',
  'datacast',
  'sources',
  'storage',
  'lineup',
  'guide',
  'schedule',
  'recording',
  'media',
  'engine',
  'simulator',
  'server',
  'desktop',
  'cli',
]

const zones = [
  ...layers.slice(0, -1).map((layer, index) => ({
    target: `./src/main/${layer}`,
    from: layers.slice(index + 1).map((later) => `./src/main/${later}`),
  })),
  { target: './src/main/cli', from: './src/main/desktop' },
  { target: './src/main', from: ['./src/renderer', './src/preload'] },
  { target: './src/renderer', from: ['./src/main', './src/preload'] },
  { target: './src/preload', from: ['./src/main', './src/renderer'] },
  { target: './src/shared', from: ['./src/main', './src/preload', './src/renderer'] },
]

const noElectron = { group: ['electron'], message: 'Only src/main/desktop and src/preload import Electron.' }
const noNode = { group: ['node:*'], message: 'This code also runs in a browser.' }

export default defineConfig(
  { ignores: ['out', 'dist', 'test-results'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
  },
  {
    files: ['src/**/*.vue'],
    extends: [vue.configs['flat/recommended']],
    languageOptions: { parserOptions: { parser: ts.parser } },
    rules: { 'vue/no-v-html': 'error', 'no-undef': 'off' },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [
        createNodeResolver({
          extensions: ['.ts', '.js', '.json'],
          alias: { '@shared': [`${import.meta.dirname}/src/shared`] },
        }),
      ],
    },
    rules: {
      eqeqeq: 'error',
      'no-restricted-imports': ['error', { patterns: [noElectron] }],
      'import-x/no-restricted-paths': ['error', { zones }],
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['src/main/desktop/**', 'src/preload/**'], rules: { 'no-restricted-imports': 'off' } },
  {
    files: ['src/{renderer,shared}/**/*.{ts,vue}'],
    rules: { 'no-restricted-imports': ['error', { patterns: [noElectron, noNode] }] },
  },
  prettier,
)
