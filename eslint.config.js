import javascript from '@eslint/js'
import { defineConfig } from 'eslint/config'
import typescript from 'typescript-eslint'

const FOLDERS = ['core', 'proto', 'persistence', 'gateway', 'perf', 'web', 'cli']

/** What each folder may import besides itself. `perf` and `cli` may import anything. */
const MAY_IMPORT = {
  core: [],
  proto: ['core'],
  persistence: ['core', 'proto'],
  gateway: ['core', 'proto', 'persistence'],
  web: ['proto'],
}

function layer([folder, allowed]) {
  const barred = FOLDERS.filter((other) => other !== folder && !allowed.includes(other))
  const patterns = [
    {
      regex: `^(\\.\\./)+(${barred.join('|')})/`,
      message: `${folder}/ may import from: ${allowed.join(', ') || 'nothing else of ours'}.`,
    },
  ]
  if (folder === 'core') patterns.push({ regex: '^node:', message: 'The core does no I/O.' })
  return { files: [`${folder}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } }
}

const deterministicCore = {
  files: ['core/**'],
  rules: {
    'no-restricted-globals': ['error', 'Date', 'Intl', 'performance', 'process', 'setTimeout'],
    'no-restricted-properties': [
      'error',
      { object: 'Math', property: 'random' },
      { property: 'localeCompare' },
      { property: 'toLocaleString' },
    ],
  },
}

export default defineConfig(
  { ignores: ['dist', '.tap', '**/generated/**'] },
  javascript.configs.recommended,
  typescript.configs.strict,
  {
    rules: {
      eqeqeq: 'error',
      'no-undef': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: FOLDERS.map((folder) => `${folder}/**/*.{ts,tsx}`),
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  ...Object.entries(MAY_IMPORT).map(layer),
  deterministicCore,
)
