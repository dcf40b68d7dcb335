/** What differs between the CPUs of the two older boards. */
export interface V1Design {
  readonly hasRomSwitch: boolean;
  readonly faultsOnOddAddress: boolean;
  /** Otherwise RETI in user mode is allowed, and changes only the condition codes. */
  readonly retiIsPrivileged: boolean;
  /** Otherwise BREAK sees only the fetch of an opcode. */
  readonly breaksOnAnyAccess: boolean;
}

export const V1: V1Design = {
  hasRomSwitch: true,
  faultsOnOddAddress: true,
  retiIsPrivileged: false,
  breaksOnAnyAccess: true,
};

export const V1_VGA: V1Design = {
  hasRomSwitch: false,
  faultsOnOddAddress: false,
  retiIsPrivileged: true,
  breaksOnAnyAccess: false,
};
