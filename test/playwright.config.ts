import path from 'node:path';
import { defineConfig } from '@playwright/test';
import { hasDisplay } from '../build/electron/launchElectron.js';
import { outputFolder } from '../build/paths.js';
import { takeWorkersDisplay } from './e2e/harness/virtualDisplay';

takeWorkersDisplay();

export default defineConfig({
  testDir: 'e2e',
  testMatch: '**/*.spec.ts',
  globalSetup: './e2e/harness/prepareMachine.ts',
  outputDir: path.join(outputFolder, 'test-results'),
  // A display has one keyboard focus, so only virtual displays allow for more than one.
  workers: hasDisplay() ? 1 : 2,
  timeout: 60_000,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
