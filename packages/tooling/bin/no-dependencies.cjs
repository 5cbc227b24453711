// Tells electron-builder neither to rebuild nor to collect dependencies. All are in the bundle, and better-sqlite3's
// binaries fit Electron as they are.
module.exports = async () => false;
