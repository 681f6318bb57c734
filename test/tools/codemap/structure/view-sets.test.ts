import { expect, test } from 'vitest';
import { loadStructure } from '../../../../src/tools/codemap/structure/structure';
import { Sandbox } from '../../../support/sandbox';

const [LIST, DETAIL] = ['/tags/', '/tags/<pk>/'];
const URLS = `from rest_framework.routers import DefaultRouter
from . import views
router = DefaultRouter()
router.register('tags', views.Tags)
urlpatterns = router.urls
`;
const IMPORTS = 'from rest_framework import generics, mixins, viewsets\n';
const method = (name: string) => `    def ${name}(self, request): pass\n`;

async function pathsOf(files: Record<string, string>) {
  const { project } = new Sandbox({ 'shop/__init__.py': '', 'shop/urls.py': URLS, ...files });
  return (await loadStructure(project)).routes.map(({ path }) => path);
}

test.each([
  ['a list method', `class Tags(viewsets.ViewSet):\n    """Tags."""\n    # All.\n${method('list')}`, [LIST]],
  ['a list mixin', 'class Tags(mixins.ListModelMixin, viewsets.GenericViewSet[Tag]):\n    queryset = None\n', [LIST]],
  ['a generic view', 'class Tags(viewsets.ViewSetMixin, generics.ListCreateAPIView): pass\n', [LIST]],
  [
    'a decorated method',
    `@extend_schema(tags=[])\nclass Tags(viewsets.ViewSet):\n    @cached\n${method('create')}`,
    [LIST],
  ],
  ['a detail method', `class Tags(viewsets.ViewSet):\n${method('partial_update')}`, [DETAIL]],
  ['an assigned method', `class Tags(viewsets.ViewSet):\n${method('list')}    retrieve = list\n`, [LIST, DETAIL]],
  ['a model', 'class Tags(viewsets.ReadOnlyModelViewSet): pass\n', [LIST, DETAIL]],
  ['no action', `class Tags(viewsets.ViewSet):\n${method('get_queryset')}`, []],
])('a view set with %s has only the paths that it serves', async (_, view, paths) => {
  expect(await pathsOf({ 'shop/views.py': IMPORTS + view })).toEqual(paths);
});

test.each([
  ['a library’s base', `from extras import Bulk\nclass Tags(Bulk, viewsets.ViewSet):\n${method('list')}`],
  ['a computed base', `def made(): pass\nclass Tags(made(), viewsets.ViewSet):\n${method('list')}`],
  ['a decorator', `@with_detail\nclass Tags(viewsets.ViewSet):\n${method('list')}`],
  ['a metaclass', `class Tags(viewsets.ViewSet, metaclass=Full):\n${method('list')}`],
  ['a branch', `class Tags(viewsets.ViewSet):\n${method('list')}    if DEBUG:\n    ${method('retrieve')}`],
  ['a chain of assignments', 'class Tags(viewsets.ViewSet):\n    list = retrieve = show\n'],
  ['no class', 'Tags = make_view_set()\n'],
])('a view set with %s keeps both paths', async (_, view) => {
  expect(await pathsOf({ 'shop/views.py': IMPORTS + view })).toEqual([LIST, DETAIL]);
});

test.each([
  ['list', [LIST]],
  ['destroy', [LIST, DETAIL]],
])('a base in another file adds its %s', async (name, paths) => {
  expect(
    await pathsOf({
      'shop/views/__init__.py': 'from .tags import Tags\n',
      'shop/views/tags.py': `${IMPORTS}from ..base import Base\nclass Tags(Base, viewsets.ViewSet):\n${method('list')}`,
      'shop/base.py': `class Base(object):\n${method(name)}`,
    }),
  ).toEqual(paths);
});
