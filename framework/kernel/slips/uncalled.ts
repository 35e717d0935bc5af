import { captureSite, framesOf, isUsers } from "./call-site.js";
import { awaitsName } from "./statements.js";

/** Makes `await clock.risingEdge`, with no brackets, an error. JavaScript would go on at once. */
export function refuseUncalled<T extends object>(owner: T, ...methods: (keyof T & string)[]): T {
  for (const method of methods) {
    Object.defineProperty(owner[method], "then", {
      configurable: true,
      get() {
        // Made here, as only now is the `await` on the stack.
        const error = new TypeError(`${method} was awaited without being called. Write ${method}(…).`);
        return (): never => {
          throw error;
        };
      },
    });
  }
  return owner;
}

/** Makes the statement `await dut.done` an error. An async function may still return a signal. */
export function refuseAwaitedSignal(prototype: { readonly name: string }): void {
  function get(this: typeof prototype): undefined {
    const [frame] = framesOf(captureSite(get));
    if (frame === undefined || !isUsers(frame) || !awaitsName(frame)) return;
    throw new TypeError(
      `${this.name} is a signal, and awaiting it waits for nothing. Await its risingEdge() or change().`,
    );
  }
  Object.defineProperty(prototype, "then", { get });
}
