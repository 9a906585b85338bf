import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../../src', import.meta.url));
const topFolder = (path) => relative(source, path).split(sep)[0];

/** An ESLint rule for src/. Unlike `no-restricted-imports`, it resolves paths and sees `import()`. */
export const importDirection = {
  meta: { type: 'problem', schema: [{ type: 'object' }] },
  create(context) {
    const [{ layers, reactLayers, addOns }] = context.options;
    // Entry points stand directly in src/, above every layer.
    if (dirname(context.filename) === source) return {};
    const layer = topFolder(context.filename);

    function faultOf(specifier) {
      if (/^ropewalk($|\/)/.test(specifier)) return 'Inside the package, import by relative path.';
      if (addOns.includes(layer)) {
        const target = specifier.startsWith('.') ? topFolder(resolve(dirname(context.filename), specifier)) : layer;
        return [layer, 'index.js', 'core.js'].includes(target)
          ? undefined
          : `${layer}/ uses the kit as an app does: import from src/index.js or src/core.js.`;
      }
      if (specifier.startsWith('.')) {
        const target = topFolder(resolve(dirname(context.filename), specifier));
        const allowed = layers.slice(0, layers.indexOf(layer) + 1);
        return allowed.includes(target)
          ? undefined
          : `${layer}/ may not import ${target}: the order is ${layers.join(', ')}.`;
      }
      if (/(^|\/)react($|[/-])/.test(specifier) && !reactLayers.includes(layer)) {
        return `React belongs in ${reactLayers.join('/ and ')}/.`;
      }
    }

    function check(node) {
      const specifier = node.source?.value ?? node.source?.quasis?.[0].value.cooked;
      const message = typeof specifier === 'string' && faultOf(specifier);
      if (message) context.report({ node: node.source, message });
    }

    return {
      'ImportDeclaration, ImportExpression, TSImportType, ExportNamedDeclaration, ExportAllDeclaration': check,
      'JSXElement, JSXFragment'(node) {
        const message = faultOf('react/jsx-runtime');
        if (message) context.report({ node, message });
      },
    };
  },
};
