import type { Declared } from './program';
import { spellType } from './types';

/** As it would be declared, without a body or a value. */
export function spellDeclaration(declared: Declared): string {
  if (declared.kind === 'struct') {
    if (!declared.fields) return `typedef ${declared.name}`;
    const fields = [...declared.fields.values()].map((field) => `${spellDeclaration(field)};`);
    return `struct ${declared.name} { ${fields.join(' ')} }`;
  }
  if (declared.kind !== 'function') return `${spellType(declared.type)} ${declared.name}`;
  const { result, parameters, variadic, isInterrupt } = declared.signature;
  const list = parameters.map(({ name, type }) => `${spellType(type)} ${name}`).concat(variadic ? '...' : []);
  return `${isInterrupt ? 'interrupt' : spellType(result)} ${declared.name}(${list.join(', ')})`;
}
