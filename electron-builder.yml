# `npm run dist`; see docs/architecture.md.
appId: app.inkgrid.editor
artifactName: ${name}-${version}-${os}-${arch}.${ext}
directories:
  output: release
  buildResources: assets
icon: assets/icon.png
publish: null
extraMetadata:
  # A deb must name a homepage. The project has none, so this is a reserved name.
  homepage: https://inkgrid.example

# Every dependency is bundled into dist/.
npmRebuild: false
files:
  - dist
  - '!dist/bench'
  - fonts
  - assets/icon.png
  - '!node_modules'
# Moved out of the archive, to where a person can read them.
extraResources:
  - { from: LICENSE, to: licenses/inkgrid.txt }
  - { from: fonts/inkgrid-mono/OFL.txt, to: licenses/inkgrid-mono.txt }
  - { from: dist/noto-sans-mono/LICENSE, to: licenses/noto-sans-mono.txt }
  - { from: dist/licenses.md, to: licenses/backend.md }
  - { from: dist/renderer/licenses.md, to: licenses/window.md }

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # There are no cookies, and encrypting them would ask for the keychain.
  enableCookieEncryption: false
  # Flipping a fuse breaks the signature, without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

# Inkgrid opens these on a double click. One extension a line, as a Linux MIME file needs.
fileAssociations:
  - { ext: abf, name: Inkgrid.abf, description: ABF font, mimeType: application/x-font-abf }
  - { ext: bdf, name: Inkgrid.bdf, description: BDF font, mimeType: application/x-font-bdf }
  - { ext: pcf, name: Inkgrid.pcf, description: PCF font, mimeType: application/x-font-pcf }
  - { ext: psf, name: Inkgrid.psf, description: PSF font, mimeType: application/x-font-linux-psf }
  - { ext: psfu, name: Inkgrid.psfu, description: PSF font, mimeType: application/x-font-linux-psf }

linux:
  target: [AppImage, deb]
  # `inkgrid` is the command line.
  executableName: inkgrid-desktop
  syncDesktopName: true
  category: Graphics
  maintainer: The Inkgrid Authors
appImage:
  # The default is --no-sandbox.
  executableArgs: []

mac:
  target: dmg
  category: public.app-category.graphics-design
  # These belong to other programs, so Inkgrid appears only under Open With.
  fileAssociations:
    - ext: [ttf, otf, otb, ttc, woff, woff2, hex, fnt]
      name: Font
      role: Viewer
      rank: Alternate

win:
  target: nsis
nsis:
  include: assets/open-with.nsh
