; Measuring a voltage / 電圧の測定
; Finds I0's level by halving, with the
; comparator. See the I/O tab.
; 比較器を使い、二分探索で I0 の電圧を測ります。
; 「入出力」タブで見てみましょう。

again   LD      G1,#0
        LD      G2,#0x80
try     OR      G1,G2
        OUT     G1,0x1a     ; reference / 基準電圧
        IN      G0,0x18
        AND     G0,#1
        JNZ     keep
        XOR     G1,G2
keep    SHRL    G2,#1
        JNZ     try
        OUT     G1,0x18
        OUT     G1,0xf8
        JMP     again
