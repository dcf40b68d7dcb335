/** A call of one service's method, as data that can cross to another thread. */
export interface Call {
  /** `service.method` */
  readonly name: string;
  readonly args: unknown;
  /** The page that asked, if one did. */
  readonly page?: number;
}

type Method = (args: never, page: never) => unknown;
type MethodName<Service> = {
  [Key in keyof Service]: Service[Key] extends Method ? Key : never;
}[keyof Service] &
  string;

/** For an object whose members are services: the names of all their methods, and the type of each. */
export type CallName<Services> = {
  [Key in keyof Services & string]: `${Key}.${MethodName<Services[Key]>}`;
}[keyof Services & string];
export type MethodOf<Services, Name> =
  Name extends `${infer Key extends keyof Services & string}.${infer Member}`
    ? Extract<Services[Key][Member & keyof Services[Key]], Method>
    : never;

export function serviceOf({ name }: Call): string {
  return name.split('.')[0];
}

/** The call must have been checked: by the compiler, or by `parseCall` if it came from a page. */
export function invoke(services: object, { name, args, page }: Call): unknown {
  const [service, method] = name.split('.');
  type Untyped = Record<string, Record<string, (args: unknown, page?: number) => unknown>>;
  return (services as Untyped)[service][method](args, page);
}
