
// ---- Calling web.c, which is in the page as WebAssembly ----

// Null where a site's content policy, or the browser, forbids it.
function compileSolver() {
  try {
    return new WebAssembly.Module(Uint8Array.from(atob(byId("solver").textContent), (c) => c.charCodeAt(0)));
  } catch {
    return null;
  }
}

const solver = compileSolver();

// Runs a function of web.c in a new instance, and gives what it printed.
function call(name, input, ...rest) {
  const printed = ["", "", ""];
  const decoder = new TextDecoder();
  const write = (stream, parts, count, written) => {
    const memory = new DataView(wasm.memory.buffer);
    let total = 0;
    for (let part = parts; part < parts + 8 * count; part += 8) {
      const bytes = new Uint8Array(memory.buffer, memory.getUint32(part, true), memory.getUint32(part + 4, true));
      printed[stream] += decoder.decode(bytes, { stream: true });
      total += bytes.length;
    }
    memory.setUint32(written, total, true);
    return 0;
  };
  const exit = () => {
    throw new Error(printed[2].replace("demo: ", ""));
  };
  const NO_SUCH_FILE = 8;
  const system = new Proxy({ fd_write: write, proc_exit: exit }, { get: (known, key) => known[key] ?? (() => NO_SUCH_FILE) });
  const wasm = new WebAssembly.Instance(solver, { wasi_snapshot_preview1: system }).exports;
  wasm._initialize();
  const bytes = new TextEncoder().encode(input);
  const room = wasm.web_input(bytes.length);
  if (room) new Uint8Array(wasm.memory.buffer).set(bytes, room);
  wasm[name](...rest);
  return printed[1];
}

function solve(exercise) {
  try {
    return JSON.parse(call("web_solve", exercise));
  } catch (trouble) {
    return { error: `the solver stopped: ${trouble.message}` };
  }
}
