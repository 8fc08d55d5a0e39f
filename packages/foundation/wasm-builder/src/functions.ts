import binaryen from 'binaryen';
import { collect, currentModule, inFunction, statement } from './context.ts';
import { emit, expression, type I32, type Operand, type Variable, variableAt } from './values.ts';

/** Emits a function's body. Every parameter is an i32, and so is the result, if there is one. */
// biome-ignore lint/suspicious/noConfusingVoidType: most bodies return nothing
export type Body = (...parameters: Variable<'i32'>[]) => I32 | void;

/** Adds `body` to the current module unless it is there already, and returns its name. */
export function addFunction(body: Body): string {
  const { module, functions } = currentModule();
  const known = functions.get(body);
  if (known) return known;

  const name = `f${functions.size}`;
  functions.set(body, name);
  const parameters = Array.from({ length: body.length }, () => binaryen.i32);
  const locals = [...parameters];
  inFunction(locals, () => {
    let resultType = binaryen.none;
    const statements = collect(() => {
      const result = body(...parameters.map((_, index) => variableAt('i32', index)));
      if (!result) return;
      resultType = binaryen.i32;
      statement(result.emit);
    });
    const variables = locals.slice(parameters.length);
    const block = module.block(null, statements, resultType);
    module.addFunction(name, binaryen.createType(parameters), resultType, variables, block);
  });
  return name;
}

function call(body: Body, operands: Operand<'i32'>[], resultType: binaryen.Type): binaryen.ExpressionRef {
  const values = operands.map((operand) => emit('i32', operand));
  return currentModule().module.call(addFunction(body), values, resultType);
}

/**
 * Declares a Wasm function and returns what emits a call to it. A kernel holds it once, and only if it calls it.
 * A plain JavaScript function in a generator is inlined instead.
 */
export function defineFunction(body: (...parameters: Variable<'i32'>[]) => void): (...args: Operand<'i32'>[]) => void {
  return (...operands) => statement(() => call(body, operands, binaryen.none));
}

/** Like {@link defineFunction}, for a function with a result. */
export function defineQuery(body: (...parameters: Variable<'i32'>[]) => I32): (...args: Operand<'i32'>[]) => I32 {
  return (...operands) => expression('i32', () => call(body, operands, binaryen.i32));
}
