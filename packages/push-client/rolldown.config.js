// The two classic scripts that the plugin serves.
const script = (input, file) => ({
  input,
  transform: { target: 'es2020' },
  output: { file: `dist/assets/${file}`, format: 'iife', minify: true },
})

export default [script('src/browser/global.ts', 'PairPush.js'), script('src/worker/global.ts', 'PairPush.sw.js')]
