afterAll(require('./servers').stopServers);
