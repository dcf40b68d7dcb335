; The sieve of Eratosthenes. Its table has five times as many pages as the TLB has entries.

LIMIT   EQU     10000

.struck BS      10000
.count  DW      0

        LD      G3,#2
.try    LD      G4,#.struck
        ADD     G4,G3
        LD      G0,@G4
        CMP     G0,#0
        JNZ     .next
        LD      G6,G3           ; the largest so far
        LD      G0,.count
        ADD     G0,#1
        ST      G0,.count
        LD      G5,G3
.strike ADD     G4,G3
        ADD     G5,G3
        CMP     G5,#LIMIT
        JNC     .next
        LD      G0,#1
        ST      G0,@G4
        JMP     .strike
.next   ADD     G3,#1
        CMP     G3,#LIMIT
        JNZ     .try

        LD      G1,.count
        CALL    putNumber
        LD      G2,#.below
        CALL    putString
        LD      G1,G6
        CALL    putNumber
        LD      G2,#.end
        CALL    putString
        JMP     exit

.below  STRING  " primes below 10000; the largest is "
.end    STRING  ".\n"
