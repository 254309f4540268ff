import { unified } from '@astrojs/markdown-remark';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import { defineConfig } from 'astro/config';
import remarkMath from 'remark-math';
import { cataloguePlugin } from './src/i18n/catalogue-plugin.ts';
import { checkBuiltPages } from './src/site/check-built-pages.ts';
import { remarkEpicheck } from './src/site/mdx/remark-epicheck.ts';
import { searchIndex } from './src/site/search/build-index.ts';
import { prepareForHosting } from './src/site/prepare-for-hosting.ts';
import { siteSettings } from './src/site/settings.ts';

const settings = siteSettings();
const { base, origin } = settings;

// Small files compress badly, so what always runs together is sent together. An earlier group has first claim.
const groups = [
  { name: 'page', test: /core[\\/]digits\.ts|calculator[\\/]query\.ts/ },
  {
    name: 'preact',
    test: /node_modules[\\/]preact[\\/]|preload-helper|i18n[\\/](translator|page-catalogues)\.ts/,
  },
  { name: 'calculator', test: /calculator[\\/]Calculator\.tsx/ },
];

export default defineConfig({
  site: origin,
  base,
  trailingSlash: 'always',
  devToolbar: { enabled: false },
  markdown: {
    syntaxHighlight: false,
    processor: unified({ remarkPlugins: [remarkMath, [remarkEpicheck, { base }]] }),
  },
  integrations: [mdx(), preact(), searchIndex(), prepareForHosting(settings), checkBuiltPages(base, origin)],
  vite: {
    // Fonts and scripts stay files, so that a content security policy need not allow data: addresses.
    build: { assetsInlineLimit: 0 },
    environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups } } } } } },
    plugins: [cataloguePlugin()],
    worker: { format: 'es' },
  },
});
