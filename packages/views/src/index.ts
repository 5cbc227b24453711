export { mountApp } from './root/mount.tsx';
