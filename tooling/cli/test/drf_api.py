"""A task API as Django REST Framework's tutorial sets one up. Arguments: a port and a database."""

import sys

import django
from django.conf import settings

settings.configure(
    SECRET_KEY="only for tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF=__name__,
    DEFAULT_AUTO_FIELD="django.db.models.BigAutoField",
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": sys.argv[2]}},
    USE_TZ=True,
    MIDDLEWARE=["django.middleware.common.CommonMiddleware"],
    REST_FRAMEWORK={
        "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
        "PAGE_SIZE": 40,
        "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
        "DEFAULT_AUTHENTICATION_CLASSES": [],
        "UNAUTHENTICATED_USER": None,
    },
)
django.setup()

from django.core.servers.basehttp import get_internal_wsgi_application, run
from django.db import connection, models
from rest_framework import routers, serializers, viewsets


class Task(models.Model):
    title = models.CharField(max_length=20)
    completed = models.BooleanField(default=False)
    description = models.TextField(blank=True, default="")
    priority = models.CharField(max_length=6, default="normal")
    assignee = models.CharField(max_length=40, null=True)
    created_at = models.DateTimeField(auto_now_add=True)

    class Meta:
        app_label = "tasks"
        ordering = ["id"]


class TaskSerializer(serializers.ModelSerializer):
    class Meta:
        model = Task
        fields = "__all__"


class TaskViewSet(viewsets.ModelViewSet):
    queryset = Task.objects.all()
    serializer_class = TaskSerializer


router = routers.SimpleRouter()
router.register("tasks", TaskViewSet)
urlpatterns = router.urls

with connection.schema_editor() as editor:
    editor.create_model(Task)
for number in range(1, 151):
    Task.objects.create(title=f"Task {number}")

run("127.0.0.1", int(sys.argv[1]), get_internal_wsgi_application(), threading=True)
