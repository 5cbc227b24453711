// Tells electron-builder neither to rebuild nor to collect dependencies. All are in the bundle but better-sqlite3,
// whose binaries fit Electron as they are.
module.exports = async () => false;
