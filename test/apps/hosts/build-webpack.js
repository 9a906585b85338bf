// Builds the app of the Vite tests with webpack 5, whose only settings are those that any app needs for CSS and JSX.
import { copyFileSync } from 'node:fs';
import { resolve } from 'node:path';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import webpack from 'webpack';

const config = {
  mode: 'production',
  entry: './webpack-main.jsx',
  output: { path: resolve('dist-webpack') },
  module: {
    rules: [
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
      { test: /\.jsx$/, loader: resolve('jsx-loader.js') },
    ],
  },
  plugins: [new MiniCssExtractPlugin()],
  optimization: { minimize: false },
  performance: false,
};

webpack(config, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString('errors-warnings'));
  copyFileSync('webpack.html', 'dist-webpack/index.html');
});
