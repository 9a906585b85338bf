import { transformWithOxc } from 'vite';

export default async function jsxLoader(source) {
  return (await transformWithOxc(source, this.resourcePath)).code;
}
