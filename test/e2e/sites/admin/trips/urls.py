from django.contrib import admin
from django.http import HttpResponse
from django.urls import path

from .models import Trip

admin.site.register(
    Trip,
    list_display=["name", "done", "ticket"],
    list_filter=["done"],
    list_per_page=5,
    ordering=["name"],
    search_fields=["name"],
)

urlpatterns = [
    path("admin/", admin.site.urls),
    path("favicon.ico", lambda request: HttpResponse(status=204)),
]
