foreach name : ['continuum', 'defaults', 'fracture']
  program = executable('test-verification-' + name, 'test-@0@.c'.format(name), dependencies: test_support)
  test('verification' / name, program, suite: 'verification', kwargs: test_options)
endforeach
