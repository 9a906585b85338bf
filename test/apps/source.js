// Copied into each app.
export const source = Array.from({ length: 500 }, (_, index) => `const value${index} = "text"; // note`).join('\n');
