import path from 'node:path';
import { defineConfig } from '@playwright/test';
import { outputFolder } from '../build/paths.js';

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/harness/prepareMachine.ts',
  outputDir: path.join(outputFolder, 'test-results'),
  // A display has one keyboard focus.
  workers: 1,
  timeout: 60_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
