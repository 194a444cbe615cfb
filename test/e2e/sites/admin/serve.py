"""Django's admin over a few trips, on SQLite. Run it with a folder for its data and the kit's dist/."""
import sys
from pathlib import Path

import django
from django.conf import settings

DATA, KIT = map(Path, sys.argv[1:])
APPS = ["admin", "auth", "contenttypes", "sessions", "messages", "staticfiles"]

settings.configure(
    DEBUG=True,
    SECRET_KEY="for the tests",
    ALLOWED_HOSTS=["127.0.0.1"],
    ROOT_URLCONF="trips.urls",
    INSTALLED_APPS=[f"django.contrib.{name}" for name in APPS] + ["trips"],
    MIDDLEWARE=[
        "django.middleware.security.SecurityMiddleware",
        "django.contrib.sessions.middleware.SessionMiddleware",
        "django.middleware.common.CommonMiddleware",
        "django.middleware.csrf.CsrfViewMiddleware",
        "django.contrib.auth.middleware.AuthenticationMiddleware",
        "django.contrib.messages.middleware.MessageMiddleware",
        "django.middleware.clickjacking.XFrameOptionsMiddleware",
    ],
    TEMPLATES=[
        {
            "BACKEND": "django.template.backends.django.DjangoTemplates",
            "DIRS": [DATA / "templates"],
            "APP_DIRS": True,
            "OPTIONS": {
                "context_processors": [
                    "django.template.context_processors.request",
                    "django.contrib.auth.context_processors.auth",
                    "django.contrib.messages.context_processors.messages",
                ]
            },
        }
    ],
    DATABASES={"default": {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA / "db.sqlite3"}},
    DEFAULT_AUTO_FIELD="django.db.models.AutoField",
    STATIC_URL="/static/",
    STATICFILES_DIRS=[KIT],
    MEDIA_ROOT=DATA / "media",
)
django.setup()


def write_layout():
    """All that the site changes: the admin's base.html."""
    html = (Path(django.__file__).parent / "contrib/admin/templates/admin/base.html").read_text()
    for old, new in [
        # Each page's own scripts go into its screen.
        ("{% block extrahead %}{% endblock %}", ""),
        ("</head>", """<script type="module" src="{% static 'auto/nav-stack-elements.js' %}"></script></head>"""),
        ('<div id="container">', '<nav-stack pages base="/admin/" scroller="document"><nav-screen><div id="container">'),
        (
            "</body>",
            """{% block extrahead %}{% endblock %}</nav-screen>
            <nav-destination name="list" route="/trips/trip"></nav-destination>
            <nav-destination name="edit" route="/trips/trip/:id/change" parent="list" presentation="sheet"></nav-destination>
            </nav-stack></body>""",
        ),
        ("""href="{% url 'admin:logout' %}\"""", """href="{% url 'admin:logout' %}" data-nav="off\""""),
    ]:
        assert html.count(old) == 1, old
        html = html.replace(old, new)
    folder = DATA / "templates" / "admin"
    folder.mkdir(parents=True)
    (folder / "base.html").write_text(html)


def fill_database():
    from django.contrib.auth.models import User
    from django.core.management import call_command
    from trips.models import Trip

    call_command("migrate", run_syncdb=True, verbosity=0)
    User.objects.create_superuser("ada", password="secret")
    for number in range(1, 13):
        Trip.objects.create(name=f"Trip {number:02}", done=number % 4 == 0)


def serve():
    from django.contrib.staticfiles.handlers import StaticFilesHandler
    from django.core.servers.basehttp import ThreadedWSGIServer, WSGIRequestHandler
    from django.core.wsgi import get_wsgi_application

    server = ThreadedWSGIServer(("127.0.0.1", 0), WSGIRequestHandler)
    server.set_app(StaticFilesHandler(get_wsgi_application()))
    print(server.server_port, flush=True)
    server.serve_forever()


write_layout()
fill_database()
serve()
