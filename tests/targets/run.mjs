// Runs the checks of the WebAssembly module that the first argument names.
import { readFileSync } from "node:fs";

const { exports } = (await WebAssembly.instantiate(readFileSync(process.argv[2]))).instance;
try {
  console.log(`wasm32: ${exports.check_all()} passed, 0 failed`);
} catch (trap) {
  const bytes = new Uint8Array(exports.memory.buffer, exports.panic_message());
  console.error(`${trap}: ${new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)))}`);
  process.exit(1);
}
