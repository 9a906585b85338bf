export const documents = {
  markdown: `# Tying a bowline

A **fixed loop** that is _easy to untie_, even after a load.

1. Make a small loop in the standing part.
2. Bring the end up through it, round, and back down.
3. Leave a tail of \`12 × diameter\`.

> See also the [list of knots](https://example.org/knots).

\`\`\`js
const tail = (diameter) => 12 * diameter; // in millimetres
\`\`\`
`,

  tex: `\\documentclass{article}
\\usepackage{amsmath}

\\begin{document}
\\section{The capstan}\\label{capstan}

% Friction does most of the work.
A rope wound through an angle $\\varphi$ holds a load of
\\[
  T = T_0 \\, e^{\\mu \\varphi},
\\]
so \\emph{three turns} leave less than 1\\% of it to the hand.
\\end{document}
`,

  diff: `diff --git a/yarn.js b/yarn.js
index 3b18e51..a9c04f2 100644
--- a/yarn.js
+++ b/yarn.js
@@ -1,4 +1,5 @@
-export function yarnFor(length) {
-  return length * 3;
+export function yarnFor(length, strands = 3) {
+  // Laying shortens every strand.
+  return Math.ceil((length * strands) / 0.68);
 }
 export default yarnFor;
`,
};
