// Short C-- for a value, so that a message can name it.
import type { Value } from '../../../machines/tec7/tac/cmm/semantics/program';

/** What is no name, number or path of them is left out. */
export function spell(value: Value): string {
  switch (value.kind) {
    case 'variable':
      return value.variable.name;
    case 'number':
      return value.type.kind === 'null' ? 'null' : String(value.value);
    case 'string':
      return '"…"';
    case 'element':
      return `${spell(value.array)}[${spell(value.index).replace('(…)', '…')}]`;
    case 'field': {
      const { struct, offset } = value;
      const fields = struct.type.kind === 'struct' ? [...(struct.type.fields?.values() ?? [])] : [];
      return `${spell(struct)}.${fields.find((field) => field.offset === offset)?.name ?? '…'}`;
    }
    case 'call':
      return `${value.callee.name}(${value.arguments.length > 0 ? '…' : ''})`;
    default:
      return '(…)';
  }
}
