// Preloaded into a rehearsal. By its end V8 has compiled the functions that ran, and no others.
const { writeFileSync } = process.getBuiltinModule('node:fs')
const vm = process.getBuiltinModule('node:vm')

vm.Script = class extends vm.Script {
  constructor(source, options) {
    super(source, options)
    process.on('exit', () => writeFileSync(`${options.filename}.${process.version}.cache`, this.createCachedData()))
  }
}
