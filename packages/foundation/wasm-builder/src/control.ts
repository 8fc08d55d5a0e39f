import { collect, currentModule, statement } from './context.ts';
import { i32 } from './instructions.ts';
import { type I32, local, type Operand } from './values.ts';

// Every condition here becomes a branch, so none may depend on a secret.

export function when(condition: I32, then: () => void, otherwise?: () => void): void {
  statement((module) =>
    module.if(condition.emit(), module.block(null, collect(then)), otherwise && module.block(null, collect(otherwise))),
  );
}

export function doWhile(body: () => void, condition: I32): void {
  const label = `loop${currentModule().labels++}`;
  statement((module) => module.loop(label, module.block(null, [...collect(body), module.br(label, condition.emit())])));
}

export function whileLoop(condition: I32, body: () => void): void {
  when(condition, () => doWhile(body, condition));
}

/** A run-time loop of `count` turns, at least one. A JavaScript loop in a generator gives unrolled code instead. */
export function repeat(count: Operand<'i32'>, body: (index: I32) => void): void {
  const index = local(i32.const(0));
  doWhile(
    () => {
      body(index);
      index.set(i32.add(index, 1));
    },
    i32.ltU(index, count),
  );
}
