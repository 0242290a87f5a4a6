test('drafts',
  executable('test-drafts', 'test-drafts.c', dependencies: app_dep),
  suite: 'app',
  protocol: 'tap',
  env: test_env,
)
