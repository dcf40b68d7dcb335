; Reading the card / カードの読み出し
; Sector 0 ends in 55AA, which G0 gets.
; セクタ 0 の末尾 55AA を G0 に読みます。

STATUS  EQU     0x10
BUFFER  EQU     0x12

        LD      G0,#4       ; initialise / 初期化
        CALL    command
        LD      G1,#sector
        OUT     G1,BUFFER
        LD      G0,#2       ; read / 読み出し
        CALL    command
        LD      G0,510,G1
        HALT

command OUT     G0,STATUS
busy    IN      G0,STATUS
        CMP     G0,#0
        JZ      busy
        RET

sector  BS      512
