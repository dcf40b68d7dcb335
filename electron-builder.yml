appId: org.tec7workbench.app
productName: TeC7 Workbench
executableName: tec7-workbench
directories:
  output: release
files:
  - dist/**
  - '!dist/main/bench.cjs'
npmRebuild: false
linux:
  category: Education
