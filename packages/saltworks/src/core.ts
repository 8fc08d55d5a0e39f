export * from '@saltworks/core';
