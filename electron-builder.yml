appId: app.lek.desktop
productName: LEK
copyright: The LEK authors
artifactName: lek-${version}-${os}-${arch}.${ext}
icon: apps/desktop/resources/icon.png
publish: null

directories:
  output: release
  buildResources: apps/desktop/resources

extraMetadata:
  main: dist/backend/desktop.js
  productName: LEK
  author: The LEK authors

beforeBuild: ./packages/tooling/bin/no-dependencies.cjs
files:
  - dist/**
  - '!dist/*/.sources'
  - '!dist/backend/prebuilds/*'
  - dist/backend/prebuilds/${platform}-*.node
asarUnpack: ['**/*.node']

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  resetAdHocDarwinSignature: true

fileAssociations:
  - ext: lek
    name: LEK ledger
    description: LEK ledger
    mimeType: application/x-lek
    role: Editor

win:
  target: nsis
mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.finance
linux:
  target: AppImage
  executableName: lek-desktop
  category: Office;Finance
appImage:
  # The default is --no-sandbox at every start. The launcher adds that itself where the system allows no sandbox.
  executableArgs: []
